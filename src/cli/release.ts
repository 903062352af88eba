/** Set by the bundler. */
declare const PACKAGE_VERSION: string;

export const RELEASE = PACKAGE_VERSION;
