/** The names whose conditions hold, as a `className`. */
export const classNames = (classes: Record<string, boolean>): string =>
  Object.keys(classes)
    .filter((name) => classes[name])
    .join(' ');
