// Broken texts that two reasonable people could mend to different values. Model-written and model-labelled.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: JavaScript is one of the inputs
// biome-ignore format: a table
export const AMBIGUOUS = {
  numbers: [
    "[3 * 4]", "[10 -3]", "[2 ^ 8, 1]", "[50 %, 20]", "[1 .5]", '{"n": 12,5}', '{"n": 1,250}', "[1,5; 2,5]",
    "[1 2; 3 4]", "[12 500, 7]", '{"loss": (420)}', '{"loss": (1,420)}', '{"milk": 2L}', '{"cap": 1.5M}',
    '{"wait": 2.5d}', '{"dial": +49}', '{"zone": +0200}', '{"day": 2025_03_01}', '{"mode": 0644}', "[1..5]",
    '{"to": 0x1f9840a85d5af5bf1d1762f925bdaddc4201f984}', "[4 x 6]", '{"v": 1.2.3}', "[1/2]", '{"t": 5 - 3}',
    '{"range": [18–25]}', '{"range": [18 – 25]}', "[1\u202f250]", "[7\u200b7]", '{"n": 1e}', '{"n": ,75}', "[- 4, - 5]",
    "12,5", "[16:9]", "[1 : 100]", "[3 => 4]", '{"score": 3:1}', "[1,2 3,4]",
  ],
  lists: [
    '{"to": "ann", "bob"}', '{"xy": 3, 4, 5}', '{"a": 1, 2, 3, "b": 4}', "{1, 2}", '{"on", "off"}', "{true, false}",
    '["x",,"z"]', "[,2,3]", "[1,2,,]", '["a""b"]', '["one long " "sentence"]', '[5"6"]', '["w": 1]',
    '[{"id": 1, "n": "a" "id": 2, "n": "b"}]', "[[1, 2], 3, 4]]", "[[1, 2, [3, 4]]", '["a", "b": "c"]', "[1, 2]]",
    '{"a": [1] [2]}', '{"a": {"x": 1}, {"x": 2}}', '["a" | "b"]', '["a" / "b"]', "[a, b c]", '{"k": "a" "b" "c"}',
    '[["a", 1] ["b" 2:3]]', '{"a": "b": "c"}', '{"rows": [1, 2], [3, 4], [5, 6]}',
  ],
  layouts: [
    "[\n 1,5\n 2,5\n]", '[\n "Bo", 3\n "Al", 4\n]', '[\n2  "a",\n3  "b"\n]', '[\n "a" [1],\n "b" [2]\n]',
    '{\n"tags": "red",\n "teal"\n "blue"\n}', "{'m': ('ab'\n 'cd')}", "['one '\n 'two', 'b']", "['a\\n'\n 'b\\n']",
    `{"h": 5'9"}`, '{"d": 3/4"}', "['caf\\xc3\\xa9']",
  ],
  keys: [
    "{[id]: 1}", "{True: 1}", "{None: 0}", "{0x10: 1}", "{1e3: 1}", "{1.50: 1}", "{(1, 2): 3}", "{...base, a: 1}",
    "{a.b: 1, a: {c: 2}}", '{"a" "b": 1}', '{"a": 1, b c: 2}', "{name, age}", '{"x" >= 5}', '{"x" == 5}', '{"a"-1}',
    '{"key:" "v"}', "{opt?: 1}", "{http://x.example: 1}", '{"": , "a": 1}',
  ],
  strings: [
    `{"h": "6'}`, `{'h': '5'11'}`, "{'q': 'rock 'n' roll'}", '{"hi": `Hello ${name}`}', "{'s': f'{x} m'}",
    '{"s": "a", b"}', '{"s": "yes" no}', '{"n": 42"}', '{"s": "a "b": c"}', '["he said "go", "now""]', '{"s": ""a""}',
    '{"quote": """, "delimiter": ",", "escape": """}', "[''', 'a', ''']", '{"cmd": "make \\\n  all"}',
    `{'id":{"n"::2},"m":1,"a”:"It's so"}`, `{"s": 'a' 'b'}`, '{"code": ```x```}', '{"a": "x" ... "y"}', `{"t": “a”b”}`,
  ],
};
