import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test as base, dist } from './support.mjs';

/** `host(body, headers)` starts another site on loopback, with element.js beside its page. */
export const test = base.extend({
  host: async ({ browserName: _ }, use) => {
    const servers = [];
    await use(async (body, headers = {}, onReport = () => {}) => {
      const server = createServer((request, response) => {
        const isScript = request.url === '/element.js';
        if (request.url.startsWith('/report?')) onReport(decodeURIComponent(request.url.slice(8)));
        response.writeHead(200, {
          'content-type': isScript ? 'text/javascript' : 'text/html; charset=utf-8',
          ...headers,
        });
        response.end(
          isScript
            ? readFileSync(`${dist}/element.js`)
            : `<!doctype html><html lang="en"><title>Course</title>${body}`,
        );
      });
      servers.push(server);
      await once(server.listen(0, '127.0.0.1'), 'listening');
      return `http://127.0.0.1:${server.address().port}/`;
    });
    for (const server of servers) server.close().closeAllConnections();
  },
});
