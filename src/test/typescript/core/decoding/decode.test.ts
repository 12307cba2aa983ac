import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decode } from "../../../../main/typescript/entries/library/index.ts";
import { SEEDED } from "../../support/arbitraries.ts";

const TEXT = '{"city": "Zürich 東京 😀"}\r\n';

const utf16le = (text) => Buffer.from(text, "utf16le");
const utf32le = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const ENCODERS = {
  "utf-8": (text) => Buffer.from(text),
  "utf-16le": utf16le,
  "utf-16be": (text) => utf16le(text).swap16(),
  "utf-32le": utf32le,
  "utf-32be": (text) => utf32le(text).swap32(),
};
const bytesOf = (text) => Buffer.from(text, "latin1");
const codesOf = ({ issues }) => issues.map(({ code, severity }) => `${severity} ${code}`);

test.each(Object.entries(ENCODERS))("%s is read with or without a mark", (encoding, encode) => {
  for (const text of [TEXT, '"東京"', "1"]) {
    const [plain, marked] = [decode(encode(text)), decode(encode(`\ufeff${text}`))];
    expect([plain, marked]).toMatchObject([
      { text, encoding },
      { text, encoding },
    ]);
    const isWide = encoding !== "utf-8";
    expect(codesOf(plain)).toEqual(isWide ? ["warning wide-encoding"] : []);
    expect(codesOf(marked)).toEqual([isWide ? "warning wide-encoding" : "warning byte-order-mark"]);
  }
});

test.each([
  ["windows-1252", '{"p": "5 \x80 caf\xe9"}', '{"p": "5 € café"}'],
  [
    "windows-1251",
    '["\xcf\xf0\xe8\xe2\xe5\xf2, \xfd\xf2\xee \xef\xf0\xee\xf1\xf2\xee \xef\xf0\xee\xe2\xe5\xf0\xea\xe0 \xed\xe0 \xf0\xf3\xf1\xf1\xea\xee\xec"]',
    '["Привет, это просто проверка на русском"]',
  ],
  [
    "shift_jis",
    '["\x82\xb1\x82\xea\x82\xcd\x93\xfa\x96\x7b\x8c\xea\x82\xcc\x83\x65\x83\x58\x83\x67\x82\xc5\x82\xb7\x81\x42"]',
    '["これは日本語のテストです。"]',
  ],
])("%s is named as a guess, and is no issue once it is chosen", (encoding, bytes, text) => {
  const guessed = decode(bytesOf(bytes));
  expect(guessed).toMatchObject({ text, encoding });
  expect(codesOf(guessed)).toEqual(["error not-utf8"]);
  expect(guessed.issues[0].position.start.offset).toBe(text.search(/[^ -~]/));
  expect(decode(bytesOf(bytes), { encoding: encoding.toUpperCase() })).toEqual({ text, encoding, issues: [] });
});

test("damaged UTF-8 stays UTF-8, and a replacement character that the file really holds is not the fault", () => {
  expect(decode(Buffer.concat([Buffer.from('"\ufffdéé'), Buffer.from([0xff, 0x22])]))).toMatchObject({
    encoding: "utf-8",
    issues: [{ code: "bad-bytes", position: { start: { offset: 4 } } }],
  });
});

test.each(["utf-8", "utf-16le", "utf-32be"])("%s that is cut inside a character is an error", (encoding) => {
  expect(codesOf(decode(ENCODERS[encoding]('["abc東').subarray(0, -1)))).toEqual(["error bad-bytes"]);
});

test("a chosen encoding that does not fit is an error", () => {
  expect(codesOf(decode(bytesOf('"caf\xe9"'), { encoding: "utf8" }))).toEqual(["error bad-bytes"]);
});

test("a binary file is named, and gives no text", () => {
  expect(decode(gzipSync(TEXT))).toMatchObject({
    text: "",
    issues: [{ message: "The file is a gzip archive, not text" }],
  });
  expect(codesOf(decode(bytesOf("\x16\0\0\0\x02a\0\x06\0\0\0world\0\0")))).toEqual(["error binary-file"]);
});

test.each(["", '{"a": 1}\0\0\0\0\0\0\0\0', "[\0]"])("%j is text", (text) => {
  expect(decode(bytesOf(text))).toEqual({ text, encoding: "utf-8", issues: [] });
});

test("any bytes decode, and without an error they are the text in the encoding that is named", () => {
  const law = fc.property(
    fc.uint8Array({ maxLength: 12 }),
    fc.constantFrom("", "\xff\xfe", "[\0", '["'),
    (tail, head) => {
      const bytes = Buffer.concat([bytesOf(head), tail]);
      const { text, encoding, issues } = decode(bytes);
      if (issues.some(({ severity }) => severity === "error")) return;
      expect([text, `\ufeff${text}`].map((whole) => ENCODERS[encoding](whole).toString("hex"))).toContain(
        bytes.toString("hex"),
      );
    },
  );
  fc.assert(law, SEEDED);
});
