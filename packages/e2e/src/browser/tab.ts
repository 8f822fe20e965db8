import { expect } from 'vitest';

/** A browser tab, driven as a person would: by labels, roles and words. */
export class Tab {
  page;
  /** How many live sockets were opened since `visitLive`. */
  liveConnections = 0;
  #javaScript;

  constructor(page, javaScript) {
    this.page = page;
    this.#javaScript = javaScript;
  }

  /** Another tab of the same browser. */
  async another() {
    return new Tab(await this.page.context().newPage(), this.#javaScript);
  }

  /** Opens a page, and waits for it to hydrate. */
  async visit(path) {
    const response = await this.page.goto(path);
    await this.ready();
    return response;
  }

  /** Without JavaScript, this repeats the post that the page answered. */
  async reload() {
    await this.page.reload();
    await this.ready();
  }

  async ready() {
    if (this.#javaScript) await this.page.locator('#svelte-announcer').waitFor({ state: 'attached' });
  }

  /** Opens a private page, and waits for its live socket to be answered. */
  async visitLive(path) {
    const devTools = await this.page.context().newCDPSession(this.page);
    devTools.on('Network.webSocketHandshakeResponseReceived', ({ response }) => {
      if (response.status === 101) this.liveConnections++;
    });
    await devTools.send('Network.enable');
    await this.visit(path);
    await expect.poll(() => this.liveConnections).toBe(1);
  }

  get dialog() {
    return this.page.getByRole('dialog');
  }

  section(id) {
    return this.page.locator(`section#${id}`);
  }

  field(label, within = this.page) {
    return within.getByLabel(label, { exact: true });
  }

  button(name, within = this.page) {
    return within.getByRole('button', { name, exact: true });
  }

  link(name, within = this.page) {
    return within.getByRole('link', { name, exact: true });
  }

  async fill(values, within = this.page) {
    for (const [label, value] of Object.entries(values)) await this.field(label, within).fill(value);
  }

  /** Presses a button, and waits until any form that it sent has been dealt with. */
  async press(name, within = this.page) {
    await this.button(name, within).click();
    await this.page.waitForLoadState();
    await this.page.locator('form[aria-busy=true]').waitFor({ state: 'detached' });
  }

  async submit(values, button, within = this.page) {
    await this.fill(values, within);
    await this.press(button, within);
  }

  /** Opens a dialog with one button, fills it in, and confirms it with another. */
  async confirm(opener, button, values = {}, within = this.page) {
    await this.press(opener, within);
    await this.submit(values, button, this.dialog);
  }

  async signIn({ email, password }) {
    await this.submit({ 'Email or username': email, Password: password }, 'Sign in');
  }

  async pickLanguage(name) {
    await this.page.locator('footer summary').click();
    await Promise.all([this.page.waitForEvent('load'), this.button(name).click()]);
    await this.ready();
  }

  async sees(text, within = this.page.locator('main')) {
    await expect.poll(() => within.innerText().catch(() => '')).toMatch(text);
  }

  /** Waits until the focus is on an element that holds `text` and is entirely on the screen. */
  async showsInFocus(text) {
    const focused = this.page.locator(':focus');
    await this.sees(text, focused);
    const { y, height } = await focused.boundingBox();
    expect([y >= 0, y + height <= this.page.viewportSize().height]).toEqual([true, true]);
  }

  /** Waits for the path and query. */
  async isAt(expected) {
    const where = () => this.page.url().replace(/^https?:\/\/[^/]+|#.*/g, '');
    await expect.poll(where).toEqual(expected instanceof RegExp ? expect.stringMatching(expected) : expected);
  }

  /** The error that a screen reader would read out with this field. */
  async problemOf(label, within = this.page) {
    const field = this.field(label, within).and(this.page.locator('[aria-invalid=true]'));
    return this.page.locator(`[id="${await field.getAttribute('aria-describedby')}"]`).innerText();
  }

  async cookie(name) {
    return (await this.page.context().cookies()).find((cookie) => cookie.name === name);
  }
}
