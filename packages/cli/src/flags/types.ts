export const REPORT_FORMATS = ['text', 'json'] as const;
export const DIAGNOSTIC_FORMATS = ['text', 'json', 'sarif', 'github'] as const;

export type ReportFormat = (typeof REPORT_FORMATS)[number];
export type DiagnosticFormat = (typeof DIAGNOSTIC_FORMATS)[number];

/** The flags that locate and configure the project, shared by the commands. */
export interface ProjectFlags {
  root?: string;
  config?: string;
  content?: string;
  out?: string;
  mode?: 'full' | 'journal';
}

export interface ReportFlags extends ProjectFlags {
  format?: DiagnosticFormat;
  strict?: boolean;
  verbose?: boolean;
}

export interface SiteFlags extends ProjectFlags {
  verbose?: boolean;
}

export interface LibraryFlags extends ProjectFlags {
  bundles?: string;
}

export interface QueryFlags extends LibraryFlags {
  format: ReportFormat;
}

export interface TestReportFlags extends ProjectFlags {
  report?: string[];
}
