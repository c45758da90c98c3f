import { ThemeSelect, ViewportSelect } from '../wireframe/choices.js';
import { WireframeGroup } from '../wireframe/group.js';
import { Prototype } from '../wireframe/prototype.js';
import { Tour } from '../wireframe/tour.js';
import { Viewer } from '../wireframe/viewer.js';

customElements.define('ss-viewport-select', ViewportSelect);
customElements.define('ss-wireframe-theme-select', ThemeSelect);
customElements.define('ss-wireframe', Viewer);
customElements.define('ss-wireframe-group', WireframeGroup);
customElements.define('ss-prototype', Prototype);
customElements.define('ss-tour', Tour);
