/** An array that has been pushed to keeps room for 16 more items. In the tree of a large macro, that would be most of the memory. */
export const compact = <Item>(items: Item[]): Item[] => [...items];
