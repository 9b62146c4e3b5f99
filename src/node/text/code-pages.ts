import * as iconv from 'iconv-lite';

/** All of the text, or what comes before the first bytes that are not valid. */
export interface Decoded {
  readonly text: string;
  readonly isWhole: boolean;
}

/** The standard name for a label of the web, or the label itself for one that only Windows has. */
function nameOf(label: string): string | undefined {
  try {
    return new TextDecoder(label.replace(/^(cp|windows-)?65001$/i, 'utf-8')).encoding;
  } catch {
    const windows = label.replace(/^(x-)?(ms|cp|ibm|windows)[-_]?(?=\d+$)/i, 'cp');
    return !/^(base64|hex|binary)$/i.test(label) && iconv.encodingExists(windows)
      ? windows
      : undefined;
  }
}

export const isEncoding = (label: string): boolean => nameOf(label) !== undefined;

function checkedName(label: string): string {
  const name = nameOf(label);
  if (name === undefined) throw new RangeError(`unknown encoding "${label}"`);
  return name;
}

// Node's own tables lack Windows' additions, and garble them without an error.
const isNative = (name: string): boolean =>
  /^utf-(8|16[bl]e)$/.test(name) || !iconv.encodingExists(name);

function upToFault(text: string): Decoded {
  const fault = text.indexOf('\ufffd');
  return { text: fault < 0 ? text : text.slice(0, fault), isWhole: fault < 0 };
}

export function decodeCodePage(bytes: Uint8Array, label: string): Decoded {
  const name = checkedName(label);
  return isNative(name) ? decodeNatively(bytes, name) : upToFault(iconv.decode(bytes, name));
}

/** Gives what decodes each chunk of one file, and then nothing at its end. */
export function chunkDecoder(label: string): (bytes?: Buffer) => Decoded {
  const name = checkedName(label);
  if (!isNative(name)) {
    const decoder = iconv.getDecoder(name);
    return (bytes) => upToFault(bytes ? decoder.write(bytes) : (decoder.end() ?? ''));
  }
  const decoder = new TextDecoder(name, { fatal: true });
  return (bytes) => {
    try {
      return { text: decoder.decode(bytes, { stream: bytes !== undefined }), isWhole: true };
    } catch {
      // The chunk may start within a character.
      const text = new TextDecoder(name).decode(bytes).replace(/^\ufffd{1,3}/, '');
      return { text: upToFault(text).text, isWhole: false };
    }
  };
}

function decodeNatively(bytes: Uint8Array, name: string): Decoded {
  const attempt = (length: number, stream: boolean): string | undefined => {
    try {
      return new TextDecoder(name, { fatal: true }).decode(bytes.subarray(0, length), { stream });
    } catch (error) {
      if (error instanceof TypeError) return undefined;
      throw error;
    }
  };
  const whole = attempt(bytes.length, false);
  if (whole !== undefined) return { text: whole, isWhole: true };
  // A decoder does not say where the fault is, so it is found by halving.
  let text = '';
  for (let good = 0, bad = bytes.length + 1; bad - good > 1;) {
    const middle = (good + bad) >>> 1;
    const start = attempt(middle, true);
    if (start === undefined) bad = middle;
    else [good, text] = [middle, start];
  }
  return { text, isWhole: false };
}
