import { encodeText } from "../runtime/charsets.ts";
import { raise } from "../runtime/exception.ts";
import { FileHandle } from "../runtime/file.ts";
import type { EnumValue } from "../runtime/value.ts";
import { fileType, stringType, tupleType } from "../types/constructors.ts";
import { Charset, FileMode, FileType } from "../types/library-enums.ts";
import { bytesRef } from "./bytes-operands.ts";
import { lines, printExample } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { optional, typeName } from "./record/operand.ts";
import { exactly, newObject, refTo, string } from "./record/signature.ts";

type Settings<C> = readonly [type: EnumValue, mode: EnumValue, charset: C];

const file = refTo<FileHandle>(fileType);

const DEFAULT_SETTINGS: Settings<EnumValue> = [
  FileType.number("Text"),
  FileMode.number("Create"),
  Charset.number("UTF8"),
];

function openExample(path: string, ...rest: string[]): string {
  return lines("local ref<file> log", "log = new file", `file.open log "${path}"`, ...rest);
}

function open(handle: FileHandle, path: string, [type, mode, charset]: Settings<EnumValue> = DEFAULT_SETTINGS): void {
  const binary = (FileType.label(type) ?? raise("ValueError", "the file type is undefined")) === "Binary";
  const appends = (FileMode.label(mode) ?? raise("ValueError", "the file mode is undefined")) === "Append";
  handle.open({ path, binary, charset }, appends ? "append" : "create");
}

function charsetNamed(name: string): EnumValue {
  const wanted = name.replaceAll("-", "").toUpperCase();
  const label = Charset.type.labels.find((candidate) => candidate.name === wanted);
  return label?.value ?? raise("ValueError", `there is no character set "${name}"`);
}

export const fileInstructions: Instruction[] = [
  instruction({
    name: "new",
    overload: "file",
    doc: "Makes a file handle, which is closed.",
    operands: [typeName("file", (type) => type.kind === "file")],
    result: newObject<FileHandle>("file"),
    run: (_type, { heap, files }) => new FileHandle(heap, files),
  }),
  instruction({
    name: "file.open",
    overload: "charset",
    doc: "Opens a path for writing, by default as UTF-8 text in place of what it held. Handles on one path share the file, and only the first one's mode counts.",
    example: openExample("alerts.log", printExample("log", "<file alerts.log>")),
    raises: ["IOError", "ValueError"],
    shares: "file",
    operands: [
      file,
      string,
      optional(exactly<Settings<EnumValue>>(tupleType([FileType.type, FileMode.type, Charset.type]))),
    ],
    run: open,
  }),
  instruction({
    name: "file.open",
    overload: "charset-name",
    doc: 'Opens a path for writing, with the character set given by a name such as "utf-8".',
    raises: ["IOError", "ValueError"],
    shares: "file",
    operands: [file, string, exactly<Settings<string>>(tupleType([FileType.type, FileMode.type, stringType]))],
    run: (handle, path, [type, mode, charset]) => open(handle, path, [type, mode, charsetNamed(charset)]),
  }),
  instruction({
    name: "file.write",
    overload: "string",
    doc: "Encodes a string in the handle's character set, and writes it as bytes are written.",
    example: openExample("/dev/stdout", 'file.write log "port scan"    # expect: port scan'),
    raises: ["IOError", "ConversionError", "ValueError"],
    shares: "file",
    operands: [file, string],
    run: (handle, text) => handle.write(encodeText(text, handle.openSettings().charset)),
  }),
  instruction({
    name: "file.write",
    overload: "bytes",
    doc: "Writes bytes: to a binary file as they are, and to a text file as one line, with `\\xNN` for each byte that is not printable.",
    raises: ["IOError"],
    shares: "file",
    operands: [file, bytesRef],
    run: (handle, bytes) => handle.write(bytes.view()),
  }),
  instruction({
    name: "file.close",
    doc: "Closes an open handle, which can then be opened again. The file closes with its last handle.",
    example: openExample("alerts.log", "file.close log", printExample("log", "<file >")),
    raises: ["IOError"],
    shares: "file",
    operands: [file],
    run: (handle) => handle.close(),
  }),
];
