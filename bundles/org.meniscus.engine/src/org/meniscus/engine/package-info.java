/** Runs a calculator on a job. */
@NonNullByDefault
package org.meniscus.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
