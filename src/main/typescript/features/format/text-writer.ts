const BUFFER_SIZE = 1 << 13;

/** Builds a long string from many short pieces, without a string for each. Lone surrogates pass unchanged. */
export class TextWriter {
  private readonly buffer = new Uint16Array(BUFFER_SIZE);
  private readonly pieces: string[] = [];
  private length = 0;

  copy(text: string, start: number, end: number): void {
    if (this.length + end - start > BUFFER_SIZE) this.flush();
    if (end - start > BUFFER_SIZE) {
      this.pieces.push(text.slice(start, end));
      return;
    }
    const { buffer } = this;
    let length = this.length;
    for (let at = start; at < end; at++) buffer[length++] = text.charCodeAt(at);
    this.length = length;
  }

  finish(): string {
    this.flush();
    return this.pieces.join("");
  }

  private flush(): void {
    this.pieces.push(Reflect.apply(String.fromCharCode, undefined, this.buffer.subarray(0, this.length)));
    this.length = 0;
  }
}
