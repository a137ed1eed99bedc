<?php

return ['page_size' => 25, 'inbox' => env('HELPDESK_INBOX', 'help@example.com')];
