// Where the names of std 0.13, 0.14 and 0.15 are in 0.16. Each row comes from comparing those releases:
// an alias, a deprecation note, or the same members, docs or job under another name. What 0.16 still
// has as a deprecated alias is not here, since std says that itself.

export interface StdSuccessor {
  /** With `std.`, as in 0.16. Another release may not have it. */
  readonly path: string;
  /** The same declaration, though its parameters may differ. If not, it only does the job now, and no edit may rest on it. */
  readonly isRename: boolean;
}

/** The old container, the new one, and the members: `name` if that stayed, or `old>new`. */
type Row = readonly [from: string, to: string, members: string];

const RENAMED: readonly Row[] = [
  ["", "", "io>Io rand>Random net>Io.net TailQueue>DoublyLinkedList"],
  ["Build.Step.Compile", "Build.Module", "addAfterIncludePath addAssemblyFile addConfigHeader"],
  ["Build.Step.Compile", "Build.Module", "addCSourceFile addCSourceFiles addEmbedPath addRPath"],
  ["Build.Step.Compile", "Build.Module", "addFrameworkPath addIncludePath addLibraryPath"],
  ["Build.Step.Compile", "Build.Module", "addObject addObjectFile addWin32ResourceFile"],
  ["Build.Step.Compile", "Build.Module", "addSystemFrameworkPath addSystemIncludePath"],
  ["Build.Step.Compile", "Build.Module", "linkFramework linkLibrary linkSystemLibrary"],
  ["Build.Step.Compile", "Build.Module", "defineCMacro>addCMacro"],
  ["Build.Step.Compile", "Build.Step.Compile", "setLinkerScriptPath>setLinkerScript"],
  ["Build.Step.ConfigHeader", "Build.Step.ConfigHeader", "getOutput>getOutputFile"],
  ["PriorityDequeue", "PriorityDequeue", "add>push addSlice>pushSlice removeIndex>popIndex"],
  ["PriorityDequeue", "PriorityDequeue", "removeMax>popMax removeMin>popMin"],
  ["PriorityQueue", "PriorityQueue", "add>push addSlice>pushSlice removeIndex>popIndex"],
  ["PriorityQueue", "PriorityQueue", "removeOrNull>pop"],
  ["ArrayList", "ArrayList", "popOrNull>pop"],
  ["Thread", "Io", "Condition Mutex RwLock Semaphore ResetEvent>Event"],
  ["array_hash_map", "array_hash_map", "ArrayHashMapUnmanaged>Custom"],
  ["array_hash_map", "array_hash_map", "AutoArrayHashMapUnmanaged>Auto"],
  ["array_hash_map", "array_hash_map", "StringArrayHashMapUnmanaged>String"],
  ["ascii", "ascii", "isASCII>isAscii"],
  ["debug", "debug", "lockStdErr>lockStderr unlockStdErr>unlockStderr dump_hex>dumpHex"],
  ["fmt", "fmt", "FormatOptions>Options Formatter>Alt format_float>float"],
  ["fs", "Io", "Dir File AtomicFile>File.Atomic"],
  ["fs", "Io.Dir", "cwd rename MAX_PATH_BYTES>max_path_bytes makeDirAbsolute>createDirAbsolute"],
  ["fs", "Io.Dir", "accessAbsolute copyFileAbsolute createFileAbsolute deleteDirAbsolute"],
  ["fs", "Io.Dir", "deleteFileAbsolute openDirAbsolute openFileAbsolute readLinkAbsolute"],
  ["fs", "Io.Dir", "renameAbsolute symLinkAbsolute"],
  ["fs", "process", "openSelfExe>openExecutable selfExePath>executablePath"],
  ["fs", "process", "selfExePathAlloc>executablePathAlloc selfExeDirPath>executableDirPath"],
  ["fs", "process", "selfExeDirPathAlloc>executableDirPathAlloc"],
  ["fs.Dir", "Io.Dir", "makeDir>createDir makePath>createDirPath makeOpenPath>createDirPathOpen"],
  ["fs.Dir", "Io.Dir", "makePathStatus>createDirPathStatus MakePathStatus>CreatePathStatus"],
  ["fs.Dir", "Io.Dir", "atomicFile>createFileAtomic atomicSymLink>symLinkAtomic"],
  ["fs.Dir", "Io.Dir", "realpath>realPathFile realpathAlloc>realPathFileAlloc"],
  ["fs.Dir", "Io.Dir", "chmod>setPermissions chown>setOwner OpenDirOptions>OpenOptions"],
  ["fs.File", "Io.File", "chmod>setPermissions chown>setOwner updateTimes>setTimestamps"],
  ["fs.File", "Io.File", "getEndPos>length setEndPos>setLength"],
  ["fs.path", "fs.path", "isAbsoluteWindowsWTF16>isAbsoluteWindowsWtf16"],
  ["heap", "heap", "GeneralPurposeAllocator>DebugAllocator"],
  ["heap", "heap", "GeneralPurposeAllocatorConfig>DebugAllocatorConfig"],
  ["io", "Io.File", "getStdIn>stdin getStdOut>stdout getStdErr>stderr"],
  ["json", "json.Stringify", "StringifyOptions>Options stringify>value stringifyAlloc>valueAlloc"],
  ["json", "json.Stringify", "encodeJsonString encodeJsonStringChars"],
  ["mem", "mem", "trimLeft>trimStart trimRight>trimEnd"],
  ["net", "Io.net", "Address>IpAddress"],
  ["net.Address", "Io.net.IpAddress", "parseIp>parse resolveIp>resolve"],
  ["net.Address", "Io.net.IpAddress", "parseIpAndPort>parseLiteral"],
  ["process", "process", "ArgIterator>Args.Iterator ArgIteratorGeneral>Args.IteratorGeneral"],
  ["process", "process", "EnvMap>Environ.Map can_execv>can_replace"],
  ["process", "process", "getCwd>currentPath getCwdAlloc>currentPathAlloc"],
  ["process.Child", "process", "run RunResult WindowsExtension StdIo>SpawnOptions.StdIo"],
  ["unicode", "unicode", "fmtUtf16le>fmtUtf16Le utf16leToUtf8>utf16LeToUtf8"],
  ["unicode", "unicode", "utf16leToUtf8Alloc>utf16LeToUtf8Alloc"],
  ["unicode", "unicode", "utf16leToUtf8AllocZ>utf16LeToUtf8AllocZ"],
  ["unicode", "unicode", "utf8ToUtf16LeWithNull>utf8ToUtf16LeAllocZ"],
];

const REPLACED: readonly Row[] = [
  ["", "array_hash_map", "ArrayHashMap>Custom AutoArrayHashMap>Auto StringArrayHashMap>String"],
  ["", "", "fifo>Deque RingBuffer>Deque BoundedArray>ArrayList.initBuffer"],
  ["ArrayList", "ArrayList", "init>empty writer>print"],
  ["Build", "Build", "addSharedLibrary>addLibrary addStaticLibrary>addLibrary"],
  ["Build.Step.Compile", "Build.Module", "linkLibC>link_libc linkLibCpp>link_libcpp"],
  ["PriorityQueue", "PriorityQueue", "init>initContext remove>pop"],
  ["Thread", "Io", "sleep Pool>Group WaitGroup>Group Futex>futexWait"],
  ["compress", "compress", "gzip>flate zlib>flate"],
  ["crypto", "Io", "random"],
  ["fmt", "fmt", "allocPrintZ>allocPrintSentinel formatIntBuf>printInt"],
  ["fmt", "fmt", "fmtSliceHexLower>bytesToHex fmtSliceHexUpper>bytesToHex"],
  ["fmt", "Io.Writer", "format>print formatInt>printInt formatType>printValue"],
  ["fs", "Io.Dir", "realpath>realPathFile realpathAlloc>realPathFileAlloc"],
  ["fs", "Io.Dir", "deleteTreeAbsolute>deleteTree updateFileAbsolute>updateFile"],
  ["fs.Dir", "process", "setAsCwd>setCurrentDir"],
  ["fs.File", "Io.File", "read>readStreaming write>writeStreaming writeAll>writeStreamingAll"],
  ["fs.File", "Io.File", "pread>readPositional preadAll>readPositionalAll metadata>stat"],
  ["fs.File", "Io.File", "pwrite>writePositional pwriteAll>writePositionalAll"],
  ["fs.File", "Io.File", "deprecatedReader>reader deprecatedWriter>writer readAll>Reader"],
  ["fs.File", "Io.File.Reader", "seekTo seekBy"],
  ["fs.File", "Io.Reader", "readToEndAlloc>allocRemaining"],
  ["io", "Io", "AnyReader>Reader GenericReader>Reader BufferedReader>Reader bufferedReader>Reader"],
  ["io", "Io", "AnyWriter>Writer GenericWriter>Writer BufferedWriter>Writer bufferedWriter>Writer"],
  ["io", "Io", "fixedBufferStream>Reader.fixed FixedBufferStream>Reader.fixed"],
  ["io", "Io", "null_writer>Writer.Discarding CountingWriter>Writer.Discarding"],
  ["io", "Io", "LimitedReader>Reader.Limited limitedReader>Reader.limited"],
  ["io.AnyReader", "Io.Reader", "readByte>takeByte readInt>takeInt readStruct>takeStruct"],
  ["io.AnyReader", "Io.Reader", "readEnum>takeEnum readNoEof>readSliceAll readAll>readSliceShort"],
  ["io.AnyReader", "Io.Reader", "readAllAlloc>allocRemaining skipBytes>discardAll"],
  ["io.AnyReader", "Io.Reader", "readUntilDelimiter>takeDelimiterExclusive"],
  ["io.AnyReader", "Io.Reader", "readUntilDelimiterOrEof>takeDelimiter"],
  ["io.AnyReader", "Io.Reader", "readUntilDelimiterAlloc>streamDelimiter"],
  ["io.AnyReader", "Io.Reader", "readUntilDelimiterOrEofAlloc>streamDelimiterEnding"],
  ["io.AnyReader", "Io.Reader", "streamUntilDelimiter>streamDelimiter"],
  ["io.AnyWriter", "Io.Writer", "writeByteNTimes>splatByteAll writeBytesNTimes>splatBytesAll"],
  ["json", "json", "WriteStream>Stringify writeStream>Stringify reader>Reader"],
  ["leb", "Io.Reader", "readUleb128>takeLeb128 readIleb128>takeLeb128"],
  ["mem", "mem", "split>splitSequence splitBackwards>splitBackwardsSequence tokenize>tokenizeAny"],
  ["mem", "heap", "page_size>pageSize"],
  ["meta", "enums", "intToEnum>fromInt"],
  ["net", "Io.net", "tcpConnectToAddress>IpAddress.connect tcpConnectToHost>HostName.connect"],
  ["net", "Io.net", "connectUnixSocket>UnixAddress.connect getAddressList>HostName.lookup"],
  ["process", "process.Args", "args>iterate argsAlloc>toSlice argsWithAllocator>iterateAllocator"],
  ["process", "process.Environ", "getEnvMap>createMap getEnvVarOwned>getAlloc hasEnvVar>contains"],
  ["process", "process.Environ", "hasEnvVarConstant>containsConstant"],
  ["process", "process", "execv>replace execve>replace changeCurDir>setCurrentPath"],
  ["process.Child", "process", "init>spawn spawn spawnAndWait>spawn collectOutput>run"],
  ["testing", "testing", "refAllDeclsRecursive>refAllDecls"],
  ["time", "Io", "sleep Instant>Timestamp Timer>Timestamp.untilNow timestamp>Clock.now"],
  ["time", "Io.Clock", "milliTimestamp>now microTimestamp>now nanoTimestamp>now"],
];

let known: Map<string, StdSuccessor> | undefined;

/** By the old path, with `std.`. */
export function stdRenames(): ReadonlyMap<string, StdSuccessor> {
  return (known ??= new Map([...entriesOf(RENAMED, true), ...entriesOf(REPLACED, false)]));
}

/** For `std.fs.File.stat` too, whose container has moved. The caller checks that its std has the result. */
export function successorInStd(path: string): StdSuccessor | undefined {
  for (let end = path.length; end > 0; end = path.lastIndexOf(".", end - 1)) {
    const found = stdRenames().get(path.slice(0, end));
    if (found) return { ...found, path: found.path + path.slice(end) };
  }
  return undefined;
}

function entriesOf(rows: readonly Row[], isRename: boolean): [string, StdSuccessor][] {
  const pathOf = (container: string, name: string): string =>
    container ? `std.${container}.${name}` : `std.${name}`;
  return rows.flatMap(([from, to, members]) =>
    members.split(" ").map((member): [string, StdSuccessor] => {
      const [old = "", name = old] = member.split(">");
      return [pathOf(from, old), { path: pathOf(to, name), isRename }];
    }),
  );
}
