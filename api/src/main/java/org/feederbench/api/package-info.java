/** What a program can do with feederbench. This package stays compatible. */
package org.feederbench.api;
