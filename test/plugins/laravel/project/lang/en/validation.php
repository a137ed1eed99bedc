<?php

return ['size' => 'One text for all sizes'];
