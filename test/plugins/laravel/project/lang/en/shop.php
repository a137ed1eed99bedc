<?php

return ['title' => 'Shop', 'sizes' => ['s' => 'Small']];
