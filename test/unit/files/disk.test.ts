import assert from 'node:assert/strict';
import { linkSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isSameFile, retryPassingErrors, writeWhole } from '../../../src/files/disk';

describe('writing a file whole', () => {
  let folder, file;
  beforeEach(() => {
    folder = mkdtempSync(path.join(tmpdir(), 'maxed-disk-'));
    writeFileSync((file = path.join(folder, 'Net.csv')), 'old');
  });
  afterEach(() => rmSync(folder, { recursive: true }));
  const contents = () => readdirSync(folder).map((name) => readFileSync(path.join(folder, name), 'utf8'));

  it('replaces it, and leaves no draft', async () => {
    await writeWhole(file, ['ne', Buffer.from('w')]);
    assert.deepEqual(contents(), ['new']);
  });

  it('leaves what was there if the content fails half way', async () => {
    function* failing() {
      yield 'ne';
      throw new Error('Half way.');
    }
    await assert.rejects(writeWhole(file, failing()), /Half way/);
    assert.deepEqual(contents(), ['old']);
  });

  it('knows one file under two names, and two files with one content', () => {
    const [link, copy] = ['link.csv', 'copy.csv'].map((name) => path.join(folder, name));
    linkSync(file, link);
    writeFileSync(copy, 'old');
    assert.deepEqual(
      [link, copy, `${file}.missing`].map((other) => isSameFile(file, other)),
      [true, false, false],
    );
  });
});

describe('a rename that fails', () => {
  async function attemptsWith(codes) {
    let count = 0;
    const attempt = async () => {
      if (count++ < codes.length)
        throw Object.assign(new Error(codes[count - 1]), { code: codes[count - 1] });
    };
    const outcome = await retryPassingErrors(attempt, [0, 0]).then(
      () => 'done',
      ({ code }) => code,
    );
    return [outcome, count];
  }

  it('is tried again while the error may pass', async () =>
    assert.deepEqual(await attemptsWith(['EPERM', 'EBUSY']), ['done', 3]));
  it('is given up in the end', async () =>
    assert.deepEqual(await attemptsWith(['EPERM', 'EPERM', 'EBUSY']), ['EBUSY', 3]));
  it('is not tried again after another error', async () =>
    assert.deepEqual(await attemptsWith(['ENOSPC']), ['ENOSPC', 1]));
});
