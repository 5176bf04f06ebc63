/** What one call of the engine has: its clock, its threads and its warnings. */
package org.sepnmf.core.run;
