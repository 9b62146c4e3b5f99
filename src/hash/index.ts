// `flong/runtime/hash`: digests of UTF-8 text, in hex. Apart from the runtime, which has no
// dependencies, and a stored format like it.
import * as legacy from '@noble/hashes/legacy';
import * as sha2 from '@noble/hashes/sha2';
import * as sha3 from '@noble/hashes/sha3';
import { bytesToHex } from '@noble/hashes/utils';
import { utf8 } from '../runtime/filters/encode.js';

export const md5 = (text: string): string => bytesToHex(legacy.md5(utf8(text)));
export const ripemd160 = (text: string): string => bytesToHex(legacy.ripemd160(utf8(text)));
export const sha1 = (text: string): string => bytesToHex(legacy.sha1(utf8(text)));
export const sha224 = (text: string): string => bytesToHex(sha2.sha224(utf8(text)));
export const sha256 = (text: string): string => bytesToHex(sha2.sha256(utf8(text)));
export const sha384 = (text: string): string => bytesToHex(sha2.sha384(utf8(text)));
export const sha512 = (text: string): string => bytesToHex(sha2.sha512(utf8(text)));
export const sha3_224 = (text: string): string => bytesToHex(sha3.sha3_224(utf8(text)));
export const sha3_256 = (text: string): string => bytesToHex(sha3.sha3_256(utf8(text)));
export const sha3_384 = (text: string): string => bytesToHex(sha3.sha3_384(utf8(text)));
export const sha3_512 = (text: string): string => bytesToHex(sha3.sha3_512(utf8(text)));

/** The CRC of zip and PNG, which PHP calls crc32b. */
export function crc32b(text: string): string {
  let crc = -1;
  for (const byte of utf8(text)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return (~crc >>> 0).toString(16).padStart(8, '0');
}
