<?php
// The arguments and options of a console command, from its signature.

namespace Checks\Commands;

use Illuminate\Console\Command;
use function PHPStan\dumpType;

class Send extends Command {
    protected $signature = 'send {user : Who gets it?} {copy?} {tone=calm} {files?*}
        {--force} {--Q|queue=} {--tries=3} {--id=*}';

    public function handle(string $computed): void {
        dumpType($this->argument('user')); // type: string
        dumpType($this->argument('copy')); // type: null|string
        dumpType($this->argument('tone')); // type: string
        dumpType($this->argument('files')); // type: list<string>
        dumpType($this->option('force')); // type: bool
        dumpType($this->option('queue')); // type: null|string
        dumpType($this->option('tries')); // type: string
        dumpType($this->option('id')); // type: list<string>
        dumpType($this->options()['force']); // type: bool
        $this->option('verbose');
        $this->option($computed);
        $this->option('user'); // error: InvalidArgument // says: has no option user
        $this->argument('force'); // error: InvalidArgument // says: has no argument force
    }
}

abstract class Configurable extends Command {
    protected $signature = 'base';

    protected function configure(): void { $this->addOption('extra'); }
}

class Extended extends Configurable {
    public function handle(): void { $this->option('extra'); }
}

abstract class Base extends Command {
    protected $signature = 'base';

    public function handle(): void { $this->option('of-a-subclass'); }
}
