// Tells the classes of Node's built-in modules, which Bun and Deno have too.

interface Process {
  getBuiltinModule?(name: string): object | undefined;
  /** Node's own. */
  readonly moduleLoadList?: readonly string[];
}

// Those whose classes have methods.
const modules = `assert async_hooks buffer child_process cluster console crypto dgram
  diagnostics_channel dns dns/promises events fs http http2 https inspector module net perf_hooks
  readline readline/promises sqlite stream stream/web string_decoder tls tty url util v8 vm
  worker_threads zlib`;

/** Classes that no module exports, each with a method that tells it from a namesake. */
const unexported = `Timeout.refresh Immediate.hasRef FileHandle.datasync FSWatcher.unref
  StatWatcher.unref SyncWriteStream._write BufferList.consume WritableState.getBuffer
  Http2Session.goaway Http2Stream.sendTrailers ServerHttp2Session.altsvc ClientHttp2Session.request
  ServerHttp2Stream.respond Http2Server.updateSettings Http2SecureServer.updateSettings
  HTTPParser.execute FreeList.alloc SecretKeyObject.export PublicKeyObject.export
  PrivateKeyObject.export NodeEventTarget.eventNames Histogram.reset MixedEventEmitter.emit
  ELDHistogram.enable RecordableHistogram.record AsyncHook.enable Resolver.resolve4
  Scheduler.yield`;

const exported = /* @__PURE__ */ new WeakSet<object>();
const scanned = /* @__PURE__ */ new Set<string>();

function note(maker: unknown): void {
  let prototype = typeof maker === 'function' ? (maker.prototype as object | null) : null;
  // A class's parents may have no export of their own.
  for (; prototype; prototype = Object.getPrototypeOf(prototype) as object | null)
    exported.add(prototype);
}

/** Loading them all would take long, and an instance cannot come from one that is not loaded. */
function loadedIn({ moduleLoadList = [] }: Process): string[] {
  const all = modules.split(/\s+/);
  const loaded = all.filter((name) => moduleLoadList.includes(`NativeModule ${name}`));
  // These two warn or fail when they are loaded.
  return loaded.length > 0 ? loaded : all.filter((name) => !/^(sqlite|inspector)$/.test(name));
}

export function isNodeClass(prototype: object, name: string): boolean {
  const tag: unknown = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
  if (name === '') return typeof tag === 'string' && /Iterator$/.test(tag);
  const { process } = globalThis as { process?: Process };
  if (!process?.getBuiltinModule) return false;
  for (const id of loadedIn(process)) {
    try {
      const module = process.getBuiltinModule(id) as Record<string, unknown>;
      // Some classes are behind getters, and other getters warn.
      if (/^[A-Z]/.test(name)) note(module[name]);
      if (scanned.has(id)) continue;
      scanned.add(id);
      for (const { value } of Object.values(Object.getOwnPropertyDescriptors(module))) note(value);
    } catch {
      // This host lacks that module.
    }
  }
  return (
    exported.has(prototype) ||
    unexported.split(/\s+/).some((entry) => {
      const [own, method] = entry.split('.');
      return own === name && Object.hasOwn(prototype, method!);
    })
  );
}
