export declare const reactivity: object | undefined
