import { unzipSync } from 'fflate';
import { checkSize } from './rows';

/** A ZIP archive, whose members are inflated when they are asked for. The size limit holds for all of those together. */
export class Archive {
  /** Without the folders, and without what macOS adds. */
  readonly names: string[] = [];
  private size = 0;

  constructor(private readonly bytes: Uint8Array) {
    unzipSync(bytes, {
      filter: ({ name }) => {
        if (!/\/$|^__MACOSX\/|(?:^|\/)\._/.test(name)) this.names.push(name);
        return false;
      },
    });
  }

  /** The name counts in any case, and with either slash. */
  read(wanted: string): Uint8Array | undefined {
    const plain = (name: string): string => name.toLowerCase().replaceAll('\\', '/');
    const members = unzipSync(this.bytes, {
      filter: ({ name, originalSize }) => {
        const isWanted = plain(name) === plain(wanted);
        // The library inflates no more than a member declares.
        if (isWanted) checkSize((this.size += originalSize));
        return isWanted;
      },
    });
    return Object.values(members).at(0);
  }
}
