// An assignment as a SCORM 1.2 package: the page itself, and a manifest that names it.
import { strToU8, zipSync } from 'fflate/browser';
import { escapeXml } from '../formula/markup.js';
import { writeLink } from '../state/link.js';
import type { Problem } from '../state/problem.js';
import { pageOpeningOn } from './standalone.js';

/** A fixed date, so that the same assignment always gives the same file. */
const fileDate = new Date(2000, 0, 1);

/** An XML name that differs between assignments, since a host may tell packages apart by it. */
function identifierOf(assignment: Problem): string {
  const hash = Array.from(writeLink(assignment) ?? '').reduce(
    (sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt(0)) >>> 0,
    0,
  );
  return `pivotwise-${hash.toString(16)}`;
}

/** It names no schema file, since the package would then have to hold it. */
function manifestOf(assignment: Problem): string {
  const title = `<title>${escapeXml(assignment.title)}</title>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="${identifierOf(assignment)}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="organization">
    <organization identifier="organization">
      ${title}
      <item identifier="assignment" identifierref="page" isvisible="true">
        ${title}
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
`;
}

/** A zip file. `page` is the text of the built index.html. */
export function scormPackage(assignment: Problem, page: string): Uint8Array<ArrayBuffer> {
  const files = {
    'imsmanifest.xml': strToU8(manifestOf(assignment)),
    'index.html': strToU8(pageOpeningOn(page, assignment, ' scorm')),
  };
  return zipSync(files, { mtime: fileDate }) as Uint8Array<ArrayBuffer>;
}
