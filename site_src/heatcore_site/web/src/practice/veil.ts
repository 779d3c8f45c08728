/** Hiding the worked page while the link of an exercise opens, before any module has loaded. */

/** A whole worked problem that has the page's address: no calculator, and no small form. */
export const PRACTISABLE = "[data-first]:not([data-eager], [data-inline])";

/** It stands in the widget ahead of the solution. Once the widget is awake it has no more to do. */
export const VEIL = `<script>(s=>{s.matches('${PRACTISABLE}:not(:defined)')&&new URLSearchParams(location.search).has("seed")&&(s.dataset.practice="waiting")})(document.currentScript.closest("heatcore-sheet"))</script>`;
