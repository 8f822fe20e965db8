// Without JavaScript, nothing can trigger the page's meta refresh a second time.
export const csr = false;
