// A course site on loopback that plays a SCORM package. scorm-again checks each call against the
// data model, and the server keeps only what is committed.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { json } from 'node:stream/consumers';
import { unzipSync } from 'fflate';
import { test as base } from '../other-site.mjs';

const runtime = readFileSync(createRequire(import.meta.url).resolve('scorm-again/scorm12/min'));

function player(student, record, { popup, credit }) {
  // As the standard says, the work comes back only after a sitting that ended in "suspend".
  const isResumed = record?.core.exit === 'suspend';
  const cmi = {
    core: { student_id: student, credit: credit ?? 'credit' },
    suspend_data: isResumed ? record.suspend_data : '',
  };
  const launch = popup
    ? `<button onclick="window.open('/package/index.html')">Enter</button>`
    : `<iframe title="Player" srcdoc="<body style='margin:0'><iframe title='Package' src='/package/index.html' style='border:0;width:100%;height:96vh'></iframe>" style="border:0;width:100%;height:100vh"></iframe>`;
  return `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Course</title><body style="margin:0">
    <script src="/runtime.js"></script><script>
      API = new Scorm12API({ lmsCommitUrl: '/commit?student=${encodeURIComponent(student)}', logLevel: 5 });
      API.loadFromJSON(${JSON.stringify({ cmi })});
      refused = [];
      for (const name of ['LMSInitialize', 'LMSGetValue', 'LMSSetValue', 'LMSCommit', 'LMSFinish']) {
        const call = API[name].bind(API);
        API[name] = (...args) => {
          const answer = call(...args);
          if (API.LMSGetLastError() !== '0') refused.push([name, ...args, API.LMSGetLastError()]);
          return answer;
        };
      }
    </script>${launch}`;
}

/** `courseSite(zip)` gives `address(student, options)`, the `records` by student, and `isDown`. */
export const test = base.extend({
  courseSite: async ({ browserName: _ }, use) => {
    const servers = [];
    await use(async (zip) => {
      const files = unzipSync(readFileSync(zip));
      const site = { records: {}, isDown: false, files };
      const server = createServer(async (request, response) => {
        const { pathname, searchParams } = new URL(request.url, 'http://localhost');
        const { student, ...options } = Object.fromEntries(searchParams);
        const send = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
        if (pathname === '/runtime.js') return send('text/javascript', runtime);
        if (pathname === '/play')
          return send('text/html; charset=utf-8', player(student, site.records[student], options));
        if (pathname === '/commit') {
          const { cmi } = await json(request);
          if (!site.isDown) site.records[student] = cmi;
          const answer = { result: !site.isDown, errorCode: site.isDown ? 101 : 0 };
          return send('application/json', JSON.stringify(answer));
        }
        return send('text/html', files[pathname.replace('/package/', '')] ?? '');
      });
      servers.push(server);
      await once(server.listen(0, '127.0.0.1'), 'listening');
      site.root = `http://127.0.0.1:${server.address().port}`;
      site.address = (student, options) =>
        `${site.root}/play?${new URLSearchParams({ student, ...options })}`;
      return site;
    });
    for (const server of servers) server.close().closeAllConnections();
  },
});
