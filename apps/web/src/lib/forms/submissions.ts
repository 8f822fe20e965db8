const underWay = new Set<Promise<void>>();

/** Marks a submission as under way until the returned function is called. */
export function beginSubmission(): () => void {
  let end = () => {};
  const submission = new Promise<void>((resolve) => (end = resolve));
  underWay.add(submission);
  return () => {
    underWay.delete(submission);
    end();
  };
}

/** Resolves once every form that this tab has sent has been answered and has led where it leads. */
export async function submissionsSettled(): Promise<void> {
  await Promise.all(underWay);
}
