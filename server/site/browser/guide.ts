// The script of the landing page and of every guide.
import { showCode } from "./code.ts";
import { enableSearch } from "./search-box.ts";

/** The contents stand open beside a wide page, and folded above a narrow one. They mark the section being read. */
function followContents(contents: HTMLDetailsElement): void {
  const wide = matchMedia("(min-width: 1200px)");
  const fold = (): void => {
    contents.open = wide.matches;
  };
  wide.addEventListener("change", fold);
  fold();
  const links = [...contents.querySelectorAll("a")];
  const isPassed = ({ hash }: HTMLAnchorElement): boolean =>
    (document.getElementById(decodeURIComponent(hash.slice(1)))?.getBoundingClientRect().top ?? 0) < 120;
  const mark = (): void => {
    const current = links.findLast(isPassed);
    for (const link of links) link.ariaCurrent = link === current ? "location" : null;
  };
  addEventListener("scroll", mark, { passive: true });
}

showCode();
enableSearch();
const contents = document.querySelector<HTMLDetailsElement>(".site-contents");
if (contents) followContents(contents);
const current = document.querySelector<HTMLElement>('.site-menu [aria-current="page"]');
if (current && current.offsetTop > innerHeight - 120)
  current.closest("nav")?.scrollTo(0, current.offsetTop - innerHeight / 2);
