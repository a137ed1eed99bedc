<?php

namespace App\Console;

use Illuminate\Console\Command;

class CloseStale extends Command {
    protected $signature = 'tickets:close {team} {status?} {--days=30} {--owner=} {--dry-run} {--label=*}';

    public function handle(): int {
        \PHPStan\dumpType($this->argument('team'));
        \PHPStan\dumpType($this->argument('status'));
        \PHPStan\dumpType($this->option('days'));
        \PHPStan\dumpType($this->option('owner'));
        \PHPStan\dumpType($this->option('dry-run'));
        \PHPStan\dumpType($this->option('label'));
        \PHPStan\dumpType($this->confirm('Close them?'));
        \PHPStan\dumpType($this->ask('Why?'));
        return self::SUCCESS;
    }
}
