<?php

namespace App\Enums;

enum Status: string {
    case Open = 'open';
    case Waiting = 'waiting';
    case Closed = 'closed';
}
