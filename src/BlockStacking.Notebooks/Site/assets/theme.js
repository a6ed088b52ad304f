// Sets data-theme on <html>: the reader's last choice, or else the system's. It also remembers choices for site.js.
const choices = {
  // A browser may refuse storage to a page opened from disk. A choice then lasts for that page.
  get(name) {
    try {
      return localStorage.getItem(`blockstack-${name}`);
    } catch {
      return null;
    }
  },
  set(name, value) {
    try {
      localStorage.setItem(`blockstack-${name}`, value);
    } catch {}
  },
};

document.documentElement.dataset.theme = choices.get("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
document.documentElement.dataset.code = choices.get("code") ?? "shown";
