/** Each document's shares of the topics of a corpus. */
package org.sepnmf.core.topics;
