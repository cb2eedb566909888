const { root = "./", server } = document.documentElement.dataset;

/** The folder that the site is served from. */
export const siteRoot: URL = new URL(root, location.href);

/** A written site names its server. A served one is at that server's `/docs/`, perhaps behind a proxy's prefix. */
export const serverAddress: string = server || new URL("..", siteRoot).href.replace(/\/$/, "");
