// Declares the classes that Composer writes into every vendor folder, for a project that has none yet.
import type { SourceFile } from '../../engine/source-file.js';

const bytes = String.raw`<?php
namespace Composer {
    /**
     * @psalm-type Root = array{name: string, pretty_version: string, version: string, reference: ?string,
     *     type: string, install_path: string, aliases: array<string>, dev: bool}
     * @psalm-type Package = array{pretty_version?: string, version?: string, reference?: ?string, type?: string,
     *     install_path?: string, aliases?: array<string>, dev_requirement: bool, replaced?: array<string>,
     *     provided?: array<string>}
     * @psalm-type Data = array{root: Root, versions: array<string, Package>}
     */
    class InstalledVersions {
        /** @return list<string> */
        static function getInstalledPackages() {}
        /** @return list<string> */
        static function getInstalledPackagesByType(string $type) {}
        static function isInstalled(string $packageName, bool $includeDevRequirements = true): bool {}
        static function satisfies(Semver\VersionParser $parser, string $packageName, ?string $constraint): bool {}
        static function getVersionRanges(string $packageName): string {}
        static function getVersion(string $packageName): ?string {}
        static function getPrettyVersion(string $packageName): ?string {}
        static function getReference(string $packageName): ?string {}
        static function getInstallPath(string $packageName): ?string {}
        /** @return Root */
        static function getRootPackage() {}
        /**
         * @deprecated
         * @return Data
         */
        static function getRawData() {}
        /** @return list<Data> */
        static function getAllRawData() {}
        /** @param Data $data */
        static function reload($data): void {}
    }
}
namespace Composer\Autoload {
    class ClassLoader {
        function __construct(?string $vendorDir = null) {}
        /** @return array<string, list<string>> */
        function getPrefixes() {}
        /** @return array<string, list<string>> */
        function getPrefixesPsr4() {}
        /** @return list<string> */
        function getFallbackDirs() {}
        /** @return list<string> */
        function getFallbackDirsPsr4() {}
        /** @return array<string, string> */
        function getClassMap() {}
        /** @param array<string, string> $classMap */
        function addClassMap(array $classMap): void {}
        /** @param array<string>|string $paths */
        function add(string $prefix, $paths, bool $prepend = false): void {}
        /** @param array<string>|string $paths */
        function addPsr4(string $prefix, $paths, bool $prepend = false): void {}
        /** @param array<string>|string $paths */
        function set(string $prefix, $paths): void {}
        /** @param array<string>|string $paths */
        function setPsr4(string $prefix, $paths): void {}
        function setUseIncludePath(bool $useIncludePath): void {}
        function getUseIncludePath(): bool {}
        function setClassMapAuthoritative(bool $classMapAuthoritative): void {}
        function isClassMapAuthoritative(): bool {}
        function setApcuPrefix(?string $apcuPrefix): void {}
        function getApcuPrefix(): ?string {}
        function register(bool $prepend = false): void {}
        function unregister(): void {}
        /** @return true|null */
        function loadClass(string $class) {}
        function findFile(string $class): string|false {}
        /** @return array<string, self> */
        static function getRegisteredLoaders() {}
    }
}`;

export const COMPOSER_RUNTIME: SourceFile = { name: 'composer-runtime-api', path: 'composer-runtime-api', bytes };
