export function download(name: string, content: BlobPart | BlobPart[]): void {
  const href = URL.createObjectURL(new Blob(Array.isArray(content) ? content : [content]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  const longEnoughToSave = 60_000;
  setTimeout(() => URL.revokeObjectURL(href), longEnoughToSave);
}
