import { define } from './ui/common/component.js';
import { Calculator } from './ui/shell/calculator.js';

define('pivotwise-calculator', Calculator);
