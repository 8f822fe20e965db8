const inProgress = new Set<Promise<void>>();

/** Marks a submission as in progress until the returned function is called. */
export function beginSubmission(): () => void {
  let end = () => {};
  const submission = new Promise<void>((resolve) => (end = resolve));
  inProgress.add(submission);
  return () => {
    inProgress.delete(submission);
    end();
  };
}

/** Resolves once every form that this tab has submitted has finished, including its redirect. */
export async function submissionsSettled(): Promise<void> {
  await Promise.all(inProgress);
}
