// What people call things, and what Zig code calls them.

/** Each word of a row may stand for any other. */
const SYNONYMS = [
  "eql eq equal equality same",
  "cmp compare comparison order",
  "len length size",
  "alloc allocate allocation",
  "buf buffer",
  "fmt format",
  "dir directory folder",
  "int integer number",
  "float double decimal",
  "str string text substring",
  "array slice list",
  "char character byte",
  "arg argument parameter",
  "env environ environment",
  "err error",
  "ptr pointer",
  "addr address",
  "msg message",
  "cfg config configuration option setting",
  "tmp temp temporary",
  "max maximum largest biggest",
  "min minimum smallest",
  "abs absolute",
  "pow power",
  "rand random rng prng",
  "init new create make",
  "deinit free destroy release",
  "dupe dup duplicate clone copy",
  "delete remove erase unlink",
  "append push add",
  "put insert",
  "get lookup",
  "find search locate",
  "contain include has exist",
  "concat concatenate join",
  "split tokenize",
  "trim strip",
  "rename move",
  "spawn start launch",
  "run exec execute",
  "exit quit terminate",
  "sleep delay pause",
  "upper uppercase",
  "lower lowercase",
  "iterate iterator iter loop",
  "stringify serialize marshal encode",
  "parse deserialize unmarshal decode",
  "validate valid verify check",
  "now current",
  "time clock timestamp",
  "count number",
  "net network tcp udp socket",
  "url uri",
  "cpu core processor",
  "mem memory",
];

/** Zig's words, and what C, Python, JavaScript, Go and Rust call the same. Case and `_` do not count. */
const HABITS: Record<string, string> = {
  // Memory
  "Allocator.alloc": "malloc calloc",
  "Allocator.create": "boxnew",
  "Allocator.dupe": "strdup strndup toowned tovec",
  "mem.copyForwards": "memcpy memmove copyfromslice",
  "mem.zeroes": "memset bzero",
  "mem.nativeToBig": "htonl htons tobe",
  "mem.bigToNative": "ntohl ntohs frombe",
  "mem.readInt": "frombebytes fromlebytes frombytes structunpack",
  "mem.writeInt": "tobebytes tolebytes structpack",
  // Strings
  "mem.len": "strlen strnlen",
  "mem.span": "cstr cstring fromptr gostring",
  "mem.eql": "strcmp strncmp memcmp streq",
  "mem.order": "strcoll localecompare",
  "mem.find": "strstr memmem stringcontains stringscontains includes stringsindex",
  "mem.findScalar": "strchr memchr indexbyte",
  "mem.findScalarLast": "strrchr",
  "mem.findLast": "rfind lastindex",
  "mem.concat": "strcat strncat",
  "mem.tokenizeAny": "strtok splitwhitespace stringsfields",
  "mem.splitScalar": "splitlines strsep",
  "mem.cut": "splitonce",
  "mem.startsWith": "hasprefix",
  "mem.endsWith": "hassuffix",
  "mem.cutPrefix": "stripprefix trimprefix removeprefix",
  "mem.cutSuffix": "stripsuffix trimsuffix removesuffix",
  "mem.trim": "trimspace trimwhitespace stripwhitespace",
  "mem.trimStart": "lstrip ltrim",
  "mem.trimEnd": "rstrip rtrim chomp",
  "mem.replace": "replaceall",
  eqlIgnoreCase: "strcasecmp stricmp equalfold eqignoreasciicase caseinsensitive",
  toUpper: "touppercase toasciiuppercase",
  toLower: "tolowercase toasciilowercase",
  isWhitespace: "isspace",
  isAlphabetic: "isalpha isletter",
  isAlphanumeric: "isalnum",
  isHex: "isxdigit",
  "Writer.Allocating": "stringbuilder stringsbuilder stringbuffer stringio bytesio bytesbuffer",
  // Numbers and their text
  parseInt:
    "atoi atol atoll strtol strtoul strtoll stoi stringtoint stringtointeger stringtonumber",
  parseFloat: "atof strtod strtof stringtofloat",
  bufPrint: "sprintf snprintf itoa",
  allocPrint: "asprintf tostring inttostring",
  "debug.print": "printf println eprintln puts consolelog consoleerror",
  "Writer.print": "fprintf fprintln writeln",
  bytesToHex: "hexlify hexencode",
  hexToBytes: "unhexlify fromhex hexdecode",
  sqrt: "squareroot",
  maxInt: "intmax maxvalue maxsafeinteger",
  "Random.intRangeAtMost": "randint randrange genrange intn",
  // Collections
  ArrayList: "vec vector dynamicarray growablearray",
  appendSlice: "extend extendfromslice",
  clearRetainingCapacity: "clear",
  ensureTotalCapacity: "reserve",
  initCapacity: "withcapacity",
  AutoHashMap: "dict dictionary map hashtable unorderedmap hashset set",
  "HashMap.getOrPut": "setdefault orinsert",
  "array_hash_map.Auto": "ordereddict indexmap",
  Deque: "vecdeque ringbuffer",
  PriorityQueue: "binaryheap heapq minheap maxheap",
  "mem.sort": "qsort sorted sortby sortslice",
  binarySearch: "bsearch bisect",
  // Files and streams
  openFile: "fopen osopen fileopen",
  createFile: "creat oscreate filecreate",
  "File.close": "fclose",
  readFileAlloc: "readfile readfilesync readtostring readtext readbytes",
  writeFile: "writefilesync writetext",
  "Reader.takeDelimiter": "readline readlines getline fgets bufioscanner",
  "Reader.allocRemaining": "readall readtoend",
  "Reader.readSliceShort": "fread",
  "Reader.takeByte": "getchar fgetc",
  "Writer.writeAll": "fwrite fputs",
  "Writer.flush": "fflush",
  seekTo: "fseek lseek",
  createDir: "mkdir mkdirsync",
  createDirPath: "mkdirall makedirs createdirall mkdirp",
  deleteDir: "rmdir",
  deleteTree: "rmtree removeall removedirall",
  "Dir.iterate": "readdir readdirsync listdir listdirectory listfiles scandir",
  "Dir.access": "fileexists pathexists existssync",
  "path.extension": "extname splitext",
  // Processes, time and threads
  "process.Args": "argv osargs envargs commandline commandlinearguments commandlineargs",
  "Environ.Map": "getenv osenviron processenv envvar environmentvariable environmentvariables",
  "process.run": "subprocess popen execcommand execsync",
  currentPath: "getcwd getwd currentdir workingdirectory",
  "Io.sleep": "usleep nanosleep settimeout",
  "Clock.now": "gettimeofday clockgettime datenow timenow instantnow perfcounter",
  "Thread.spawn": "pthreadcreate",
  "Io.async": "goroutine",
  "Io.Future": "promise",
  "Io.Queue": "channel chan mpsc",
  "Io.Condition": "condvar",
  RwLock: "rwmutex",
  getCpuCount: "numcpu cpucount numcpus nproc availableparallelism",
  // Data, the net and tests
  "json.parseFromSlice": "jsonparse parsejson jsonloads jsonload jsonunmarshal jsondecode",
  "json.Stringify": "jsondumps jsondump jsonmarshal jsonencode tojson",
  "base64.standard": "btoa atob b64encode b64decode",
  "Uri.parse": "urlparse",
  "Client.fetch": "httpget requestsget urlopen",
  "IpAddress.listen": "tcplistener netlisten",
  "IpAddress.connect": "dial tcpstream",
  expectEqual: "asserteq assertequal assertequals strictequal tobe",
  expectEqualDeep: "deepequal toequal",
  expectError: "assertraises tothrow",
};

/** They join other words, and say little themselves. */
export const FILLERS = new Set(
  "a an the of to in into for how from with is by on and or do i".split(" "),
);

let synonyms: Map<string, string[]> | undefined;
let habits: Map<string, string[]> | undefined;

/** Stems, for a stem. */
export function synonymsOf(stem: string): string[] {
  synonyms ??= grouped(
    SYNONYMS.flatMap((row) => {
      const stems = row.split(" ").map(stemOf);
      return stems.flatMap((one) =>
        stems.flatMap((other) => (one === other ? [] : [[one, other]])),
      );
    }),
  );
  return synonyms.get(stem) ?? [];
}

/** `habit` is in lower case, with nothing between its words. */
export function zigWordsFor(habit: string): string[] {
  habits ??= grouped(
    Object.entries(HABITS).flatMap(([zig, others]) => others.split(" ").map((each) => [each, zig])),
  );
  return habits.get(habit) ?? [];
}

/** Enough to make one word of "parse", "parses", "parsed" and "parsing". */
export function stemOf(word: string): string {
  if (word.length < 4 || word.includes("string")) return word.replace(/(?<=string)s$/, "");
  return word
    .replace(/(?<=\w{3})(?:ing|ed|ies|es|(?<!s)s|e|y)$/, "")
    .replace(/(?<=\w{2})([^lsd])\1$/, "$1");
}

function grouped(pairs: readonly string[][]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const [key, value] of pairs) groups.set(key!, [...(groups.get(key!) ?? []), value!]);
  return groups;
}
