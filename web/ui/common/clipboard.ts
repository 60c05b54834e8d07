/** Whether the text reached the clipboard. Sandboxed frames and plain HTTP forbid it. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
