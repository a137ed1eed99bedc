<?php

return ['between' => ['numeric' => 'Out of range'], 'size' => ['numeric' => 'Wrong size'], 'required' => 'Missing'];
