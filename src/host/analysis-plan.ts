// What to analyze, as plain data that can cross threads, and the engine's input that each thread makes from it.
import type { AnalysisInput } from '../engine/analysis-input.js';
import { searchVendor, type VendorPlan } from './files/vendor-search.js';
import { nodePlatform } from './platform.js';
import { type LoadedPlugins, loadPlugins, type PluginRequest } from './plugins.js';

export interface AnalysisPlan extends Pick<AnalysisInput, 'options' | 'files' | 'extraFiles' | 'stubs' | 'explained'> {
  readonly vendor?: VendorPlan;
  readonly pluginRequest: PluginRequest;
  readonly warnings?: readonly string[];
}

export interface PreparedAnalysis {
  readonly input: AnalysisInput;
  /** Covers all that the plugins' results depend on; null if that is unknown. */
  readonly pluginFingerprint: string | null;
  readonly warnings: readonly string[];
}

export async function prepareAnalysis(plan: AnalysisPlan, loaded?: LoadedPlugins): Promise<PreparedAnalysis> {
  const { plugins, stubs, fingerprint, warnings } = loaded ?? (await loadPlugins(plan.pluginRequest));
  return {
    input: { ...inputOf({ ...plan, stubs: [...(plan.stubs ?? []), ...stubs] }), plugins },
    pluginFingerprint: fingerprint,
    warnings: [...(plan.warnings ?? []), ...warnings],
  };
}

/** Without the plugins. */
export function inputOf(plan: AnalysisPlan): AnalysisInput {
  const { options, files, extraFiles = [], stubs = [], explained, vendor } = plan;
  const paths = new Set([...files, ...stubs, ...extraFiles].map(({ path }) => path));
  return {
    platform: nodePlatform(),
    options,
    files,
    extraFiles,
    stubs,
    searchVendor: vendor && ((open) => searchVendor(vendor, paths, open)),
    explained,
  };
}
