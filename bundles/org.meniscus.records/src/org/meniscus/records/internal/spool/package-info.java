/** Keeps a run's entries in plain files until they are sealed into the chain, so that no run waits for the database. */
@NonNullByDefault
package org.meniscus.records.internal.spool;

import org.eclipse.jdt.annotation.NonNullByDefault;
