import { expect, test } from 'vitest';
import { logoSource, mailtoLink, parseBrand, parseSettings } from './index.ts';

test.each([
  ['BRAND_COLOR', ['teal', '0f766e', '#0f766', '#0f766e80', '#fff;}', 'rgb(0 0 0)']],
  ['LOGO_URL', ['logo.png', '/logo.png', 'http://example.com/logo.png', 'data:image/png;base64,AA']],
  ['LOGO_URL', ['https://example.com', 'https://example.com/images/?id=1', 'https://*.example.com/logo.png']],
  ['LOGO_URL', ['https://a;b.example/logo.png', 'https://u:p@example.com/logo.png', 'https://example.com/a b.png']],
  ['HOME_URL', ['example.com', 'javascript:alert(1)', 'https://', 'https:///path', 'https://u:p@example.com']],
  ['TERMS_URL', ['/terms']],
  ['PRIVACY_URL', ['mailto:privacy@example.com']],
  ['SUPPORT_EMAIL', ['help', 'Help <help@example.com>', 'help@example.com\nBcc: all@example.com']],
])('a bad %s is named, and the rest of the brand is kept: %j', (name, texts) => {
  for (const text of texts) {
    expect(parseSettings({ [name]: text }).problems, text).toContainEqual(expect.stringContaining(`${name} must be`));
    expect(parseBrand({ PRODUCT_NAME: 'Acme', [name]: text })).toEqual({ PRODUCT_NAME: 'Acme' });
  }
});

test('values are taken as people write them', () => {
  expect(parseBrand({ BRAND_COLOR: ' #FE9 ', HOME_URL: 'HTTPS://Bücher.example', TERMS_URL: '' })).toEqual({
    PRODUCT_NAME: 'Gatehouse',
    BRAND_COLOR: '#ffee99',
    HOME_URL: 'https://xn--bcher-kva.example/',
  });
});

test('a URL or email address cannot inject anything into the content policy or a link', () => {
  const { LOGO_URL } = parseBrand({ LOGO_URL: "https://cdn.example:8443/w_64,h_64/é;'*'100%.png?v=2#x" });
  expect(logoSource(LOGO_URL)).toBe('https://cdn.example:8443/w_64%2Ch_64/%C3%A9%3B%27%2A%27100%25.png');
  expect(mailtoLink('q&a?@example.com')).toBe('mailto:q%26a%3F@example.com');
});
