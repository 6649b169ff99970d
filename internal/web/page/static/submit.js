// Sends the page's form on at once.
'use strict';

document.forms[0].submit();
