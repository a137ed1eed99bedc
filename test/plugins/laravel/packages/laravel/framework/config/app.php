<?php
// Counts only where the application has no file of this name.

return ['fallback_locale' => 'en'];
