<?php

return ['fallback_locale' => 'en', 'aliases' => ['Till' => Checks\Facades\TillFacade::class]];
