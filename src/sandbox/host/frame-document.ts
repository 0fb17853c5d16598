const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob: data:; worker-src blob:";

/**
 * The frame's HTML. Its script comes before the policy, which would forbid a script file. No
 * program starts until the frame has loaded, and by then the policy holds.
 */
export function frameDocument(scriptElement: string, allowsNetwork: boolean): string {
  const policy = allowsNetwork ? `${POLICY}; connect-src *` : POLICY;
  return `<!doctype html>${scriptElement}<meta http-equiv="Content-Security-Policy" content="${policy}">`;
}

/** Where the build puts that HTML as a file, beside the page. */
export const frameFileName = (allowsNetwork: boolean): string =>
  allowsNetwork ? 'sandbox-network.html' : 'sandbox.html';
