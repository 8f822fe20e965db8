/** Posts a form as a browser without JavaScript does. */
export function postForm(device, path, fields = {}, headers = {}) {
  const usual = { origin: device.baseUrl, accept: 'text/html', 'x-csrf-token': undefined };
  return device.post(path, new URLSearchParams(fields), { ...usual, ...headers });
}
