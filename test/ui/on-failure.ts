// Mocha loads this before the browser tests. A time-out says what did not come, and this says what was there instead.
import { sharedWorkbench } from './workbench';

const SIGHT = `JSON.stringify({
  focus: [document.hasFocus(), document.activeElement.className, document.activeElement.ariaLabel],
  ...Object.fromEntries(
    Object.entries({
      tabs: '.tab',
      activeTabs: '.tab.active',
      unsavedTabs: '.tab.dirty',
      prompt: '.quick-input-widget',
      dialog: '.monaco-dialog-box',
      notifications: '.notifications-toasts .notification-list-item',
      statusBar: '.part.statusbar',
    }).map(([name, selector]) => [
      name,
      [...document.querySelectorAll(selector)]
        .filter((part) => part.checkVisibility())
        .map((part) => (part.ariaLabel ?? part.innerText).slice(0, 300)),
    ]),
  ),
})`;

export const mochaHooks = {
  async afterEach(this: Mocha.Context) {
    const page = sharedWorkbench()?.page;
    if (page && this.currentTest?.isFailed())
      console.log(`The window then showed: ${await page.evaluate(SIGHT).catch(String)}`);
  },
};
