/** The one script that every page loads. Typesetting, plotting and Python come only when wanted. */

import "./charts/element";
import "./offline/footer-element";
import "./opened";
import "./practice/progress-element";
import "./tables/solids-element";
import "./unit-system";
import "./widget/sheet-element";
import { markScrollersSoon } from "./scrollers";

// The page changes height on a resize, when fonts arrive, and when another page is swapped in.
new ResizeObserver(markScrollersSoon).observe(document.body);
