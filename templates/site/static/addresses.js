// Where the site lies. Its stored pages do not know, so their addresses are relative.

export const ROOT = new URL("../../", import.meta.url).href;

/** The address of the page that was loaded, by its file's name. */
export function ownAddress() {
  return ROOT + document.querySelector("meta[name=site-page]").content + location.search + location.hash;
}

/** Make a stored page's addresses like those from a server, which hold good whatever the address bar shows. */
export function makeAddressesWhole(page, base) {
  for (const element of page.querySelectorAll("body *, link[rel=icon]")) {
    for (const attribute of element.attributes) {
      if (!/^\.\.?\//.test(attribute.value)) continue;
      const url = new URL(attribute.value, base);
      attribute.value = url.pathname + url.search + url.hash;
    }
  }
}
